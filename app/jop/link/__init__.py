"""The desk's end of the link to a backend: keys, the connection, and starting a backend."""
