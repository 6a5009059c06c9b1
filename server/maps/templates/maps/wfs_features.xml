<?xml version="1.0" encoding="UTF-8"?>
{% set gml2, two = dialect.version == "1.0.0", dialect.version == "2.0.0" %}
{% set member = "wfs:member" if two else "gml:featureMember" %}
{% set many, each, outer, inner = ("MultiPolygon", "polygonMember", "outerBoundaryIs", "innerBoundaryIs") if gml2
  else ("MultiSurface", "surfaceMember", "exterior", "interior") %}
{% macro positions(line, tag) -%}
  {% set tag = "coordinates" if gml2 else tag %}
  <gml:{{ tag }}>{{ line.coords | map("join", "," if gml2 else " ") | join(" ") }}</gml:{{ tag }}>
{%- endmacro %}
{% macro ring(line, side) -%}
  <gml:{{ side }}><gml:LinearRing>{{ positions(line, "posList") }}</gml:LinearRing></gml:{{ side }}>
{%- endmacro %}
{% macro identity(id) %}{% if two %} gml:id="{{ id }}"{% endif %}{% endmacro %}
<wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/{{ dialect.wfs_path }}" xmlns:gml="http://www.opengis.net/{{ dialect.gml_path }}"
  xmlns:kentongan="urn:kentongan:map" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  {% if two %}
  timeStamp="{{ plain(now) }}" numberMatched="{{ matched }}" numberReturned="{{ returned }}"
  {% elif not gml2 %}
  timeStamp="{{ plain(now) }}" numberOfFeatures="{{ matched if hits else returned }}"
  {% endif %}
  xsi:schemaLocation="urn:kentongan:map {{ root }}/ogc/wfs?SERVICE=WFS&amp;VERSION={{ dialect.version }}&amp;REQUEST=DescribeFeatureType&amp;TYPENAME=
  {%- for layer, places in selections %}kentongan:{{ layer.name }}{{ "," if not loop.last }}{% endfor %}">
  {% if gml2 %}
  <gml:boundedBy><gml:null>unknown</gml:null></gml:boundedBy>
  {% endif %}
  {% for layer, places in selections %}
  {% for place in places %}
  {% set id, shape = layer.id_of(place), crs.written(place.geometry) %}
  <{{ member }}>
    <kentongan:{{ layer.name }} {{ "fid" if gml2 else "gml:id" }}="{{ id }}">
      <kentongan:geometry>
        {% if layer.of_points %}
        <gml:Point srsName="{{ crs.name }}"{{ identity(id ~ ".shape") }}>{{ positions(shape, "pos") }}</gml:Point>
        {% else %}
        <gml:{{ many }} srsName="{{ crs.name }}"{{ identity(id ~ ".shape") }}>
          {% for polygon in shape.geoms %}
          <gml:{{ each }}><gml:Polygon{{ identity(id ~ ".shape." ~ loop.index) }}>
            {{ ring(polygon.exterior, outer) }}
            {% for hole in polygon.interiors %}
            {{ ring(hole, inner) }}
            {% endfor %}
          </gml:Polygon></gml:{{ each }}>
          {% endfor %}
        </gml:{{ many }}>
        {% endif %}
      </kentongan:geometry>
      {% for name, value in place.values.items() if value is not none %}
      <kentongan:{{ name }}>{{ plain(value) }}</kentongan:{{ name }}>
      {% endfor %}
    </kentongan:{{ layer.name }}>
  </{{ member }}>
  {% endfor %}
  {% endfor %}
</wfs:FeatureCollection>
