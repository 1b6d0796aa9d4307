"""Words and their readings: the validation/saturation transducer and the compiled lexicon."""
