// No digits in a word.
Word = [\w--\d]+
