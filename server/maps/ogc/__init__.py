"""The Open Geospatial Consortium's Web Map Service and Web Feature Service."""
