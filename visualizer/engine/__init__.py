"""Answers the page's requests, on a server or in the browser."""
