<?xml version="1.0" encoding="UTF-8"?>
{% set gml2 = dialect.version == "1.0.0" %}
<xsd:schema targetNamespace="urn:kentongan:map" elementFormDefault="qualified" xmlns:kentongan="urn:kentongan:map"
  xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:gml="http://www.opengis.net/{{ dialect.gml_path }}">
  <xsd:import namespace="http://www.opengis.net/{{ dialect.gml_path }}"
    schemaLocation="http://schemas.opengis.net/gml/{{ dialect.gml }}/{{ {'2.1.2': 'feature', '3.1.1': 'base/gml', '3.2.1': 'gml'}[dialect.gml] }}.xsd"/>
  {% for layer in layers %}
  <xsd:element name="{{ layer.name }}" type="kentongan:{{ layer.name }}Type"
    substitutionGroup="gml:{{ 'AbstractFeature' if dialect.version == '2.0.0' else '_Feature' }}"/>
  <xsd:complexType name="{{ layer.name }}Type">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element name="geometry" type="gml:{{ 'Point' if layer.of_points else 'MultiPolygon' if gml2 else 'MultiSurface' }}PropertyType"/>
          {% for name, type in layer.fields.items() %}
          <xsd:element name="{{ name }}" type="xsd:{{ type }}" minOccurs="0" nillable="true"/>
          {% endfor %}
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  {% endfor %}
</xsd:schema>
