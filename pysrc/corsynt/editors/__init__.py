"""Front ends for other programs: a language server, an HTTP server and an ispell pipe."""
