"""The relief reports, on the screen, on paper and as spreadsheets."""
