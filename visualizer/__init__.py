"""The Dash app and the command line. They show what `kmst.core` recorded."""
