"""The crossing table as a document: text, CSV, JSON and PDF."""
