"""The formats of public collections and contests, from TSPLIB to Matrix Market."""
