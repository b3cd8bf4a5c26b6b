"""Read a writer's data, in stages with plain data between them. ``dataset`` runs them in this order:

``workbooks``, or ``delimiters`` with ``delimited`` and ``blanks``, split a file into rows;
``sheet`` finds the table among them, with ``header`` for its rows of heads;
``heads`` reads each head, ``roles`` says what each column holds, and ``numbers`` and ``cells`` read the figures.
"""
