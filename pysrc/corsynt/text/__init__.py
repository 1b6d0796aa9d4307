"""What the stages hand to one another: words, sentences and corrections."""
