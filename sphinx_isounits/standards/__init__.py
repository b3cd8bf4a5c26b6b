"""What a standard or a language says: profiles, kinds of quantity, words."""
