"""What edited prose says of sequences of words. It gives evidence, and judges nothing."""
