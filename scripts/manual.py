"""Makes what the manual takes from the program, and builds it into a site.

    python scripts/manual.py pictures [NAME...]   from the real window; all, or those named
    python scripts/manual.py tables               of commands, keys and symbols
    python scripts/manual.py site [FOLDER]        into build/site; any warning is an error

Run it with the Python of `.venv`.
"""

from book.command import main

if __name__ == "__main__":
    main()
