"""The control of a VZPK or a road crossing: one mechanism serves both.

Clauses are cited as TS (SŽDC TS 1/2018-Z), TS3 (TS 3/2007-Z), LET (letter 24 110/2014-O14) and
DNO (the note on the emergency panel).
"""
