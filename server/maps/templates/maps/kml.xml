<?xml version="1.0" encoding="UTF-8"?>
{% macro coordinates(line) %}<coordinates>{{ line.coords | map("join", ",") | join(" ") }}</coordinates>{% endmacro %}
<kml xmlns="http://www.opengis.net/kml/2.2">
  <Document>
    <name>{{ agency().name }}</name>
    {% for symbol in symbols %}
    <Style id="{{ symbol.name }}">
      {% if symbol.corners %}
      <IconStyle><Icon><href>{{ root }}{{ url_for("ogc.marker", name=symbol.name) }}</href></Icon></IconStyle>
      {% else %}
      <LineStyle><color>{{ colour(symbol.stroke) }}</color><width>{{ symbol.stroke_width }}</width></LineStyle>
      {# An opaque village would hide the globe under it. #}
      <PolyStyle><color>{{ colour(symbol.fill, symbol.opacity) }}</color><fill>{{ (0 < symbol.opacity < 1) | int }}</fill></PolyStyle>
      {% endif %}
    </Style>
    {% endfor %}
    {% for layer, places in selections %}
    <Folder>
      <name>{{ layer.title }}</name>
      {% for place in places %}
      <Placemark id="{{ layer.id_of(place) }}">
        <name>{{ place.name }}</name>
        <styleUrl>#{{ place.symbol.name }}</styleUrl>
        <ExtendedData>
          {% for name, value in place.values.items() if value is not none and name != "name" %}
          <Data name="{{ name }}"><value>{{ plain(value) }}</value></Data>
          {% endfor %}
        </ExtendedData>
        {% if layer.of_points %}
        <Point>{{ coordinates(place.geometry) }}</Point>
        {% else %}
        <MultiGeometry>
          {% for polygon in place.geometry.geoms %}
          <Polygon>
            <outerBoundaryIs><LinearRing>{{ coordinates(polygon.exterior) }}</LinearRing></outerBoundaryIs>
            {% for hole in polygon.interiors %}
            <innerBoundaryIs><LinearRing>{{ coordinates(hole) }}</LinearRing></innerBoundaryIs>
            {% endfor %}
          </Polygon>
          {% endfor %}
        </MultiGeometry>
        {% endif %}
      </Placemark>
      {% endfor %}
    </Folder>
    {% endfor %}
  </Document>
</kml>
