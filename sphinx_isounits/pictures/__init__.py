"""Plots and conversion scales: what to draw is worked out exactly, and Matplotlib draws it."""
