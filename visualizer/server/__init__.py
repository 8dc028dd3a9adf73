"""The Dash page, served with the routes and jobs that answer its questions, or frozen for a file."""
