"""After the parse: ranks the candidates for a misspelt word in its sentence, and suggests them."""
