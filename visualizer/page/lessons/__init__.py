"""Lessons: Markdown files whose steps each name a view. docs/lessons.md describes the format."""
