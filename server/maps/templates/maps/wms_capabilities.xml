<?xml version="1.0" encoding="UTF-8"?>
{% set system = "SRS" if old else "CRS" %}
{% macro resource(address) -%}
  <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="{{ root }}{{ address }}"/>
{%- endmacro %}
{% macro corners(box) %}minx="{{ box[0] }}" miny="{{ box[1] }}" maxx="{{ box[2] }}" maxy="{{ box[3] }}"{% endmacro %}
{% macro boxes(box) %}
  {% if old %}
  <LatLonBoundingBox {{ corners(box) }}/>
  {% else %}
  <EX_GeographicBoundingBox>
    <westBoundLongitude>{{ box[0] }}</westBoundLongitude>
    <eastBoundLongitude>{{ box[2] }}</eastBoundLongitude>
    <southBoundLatitude>{{ box[1] }}</southBoundLatitude>
    <northBoundLatitude>{{ box[3] }}</northBoundLatitude>
  </EX_GeographicBoundingBox>
  {% endif %}
  {% for crs in systems %}
  <BoundingBox {{ system }}="{{ crs.name }}" {{ corners(crs.box_of(box)) }}/>
  {% endfor %}
{% endmacro %}
{% if old %}
<!DOCTYPE WMT_MS_Capabilities SYSTEM "http://schemas.opengis.net/wms/1.1.1/WMS_MS_Capabilities.dtd">
<WMT_MS_Capabilities version="1.1.1">
{% else %}
<WMS_Capabilities version="1.3.0" xmlns="http://www.opengis.net/wms" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.opengis.net/wms http://schemas.opengis.net/wms/1.3.0/capabilities_1_3_0.xsd">
{% endif %}
  <Service>
    <Name>{{ "OGC:WMS" if old else "WMS" }}</Name>
    <Title>{{ agency().name }}</Title>
    {{ resource("/") }}
    <Fees>none</Fees>
    <AccessConstraints>none</AccessConstraints>
    {% if not old %}
    <MaxWidth>{{ most_pixels }}</MaxWidth>
    <MaxHeight>{{ most_pixels }}</MaxHeight>
    {% endif %}
  </Service>
  <Capability>
    <Request>
      {# The schema of 1.3.0 has no place for GetLegendGraphic. Clients find it by LegendURL. #}
      {% for operation, types in (dict(formats, GetLegendGraphic=formats.GetMap) if old else formats).items() %}
      <{{ operation }}>
        {% for type in types %}
        <Format>{{ type }}</Format>
        {% endfor %}
        <DCPType><HTTP><Get>{{ resource("/ogc/wms?") }}</Get></HTTP></DCPType>
      </{{ operation }}>
      {% endfor %}
    </Request>
    <Exception><Format>{{ exceptions }}</Format></Exception>
    <Layer>
      <Title>{{ agency().name }}</Title>
      {% for crs in systems %}
      <{{ system }}>{{ crs.name }}</{{ system }}>
      {% endfor %}
      {{ boxes(everything) }}
      {% for selection in selections %}
      {% set layer = selection.layer %}
      <Layer queryable="1">
        <Name>{{ layer.name }}</Name>
        <Title>{{ layer.title }}</Title>
        <Abstract>{{ layer.about }}</Abstract>
        {{ boxes(extent(selection.places) if selection.places else everything) }}
        <Style>
          <Name>default</Name>
          <Title>{{ layer.title }}</Title>
          <LegendURL width="{{ drawing.LEGEND_WIDTH }}" height="{{ drawing.LEGEND_ROW * selection.legend | length }}">
            <Format>image/png</Format>
            {{ resource("/ogc/wms?SERVICE=WMS&REQUEST=GetLegendGraphic&FORMAT=image/png&LAYER=" ~ layer.name) }}
          </LegendURL>
        </Style>
      </Layer>
      {% endfor %}
    </Layer>
  </Capability>
</{{ "WMT_MS_Capabilities" if old else "WMS_Capabilities" }}>
