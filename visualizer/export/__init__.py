"""Files to take away: the page as one file, the table of events, and what else the page can save."""
