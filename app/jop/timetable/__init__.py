"""A station's timetable: its file, its workings, and their times on the station's clock."""
