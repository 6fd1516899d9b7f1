"""The script language and its drivers."""
