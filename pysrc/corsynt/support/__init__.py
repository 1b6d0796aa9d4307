"""What every stage may use: files, the cache, positions in a text and the terminal."""
