"""Makes the pictures, the tables and the site of the manual in docs/."""
