<?xml version="1.0" encoding="UTF-8"?>
{% set get %}<DCPType><HTTP><Get onlineResource="{{ root }}/ogc/wfs?"/></HTTP></DCPType>{% endset %}
<WFS_Capabilities version="1.0.0" xmlns="http://www.opengis.net/wfs" xmlns:ogc="http://www.opengis.net/ogc" xmlns:kentongan="urn:kentongan:map">
  <Service>
    <Name>WFS</Name>
    <Title>{{ agency().name }}</Title>
    <OnlineResource>{{ root }}/</OnlineResource>
  </Service>
  <Capability>
    <Request>
      <GetCapabilities>{{ get }}</GetCapabilities>
      <DescribeFeatureType><SchemaDescriptionLanguage><XMLSCHEMA/></SchemaDescriptionLanguage>{{ get }}</DescribeFeatureType>
      <GetFeature><ResultFormat><GML2/></ResultFormat>{{ get }}</GetFeature>
    </Request>
  </Capability>
  <FeatureTypeList>
    <Operations><Query/></Operations>
    {% for layer in layers %}
    {% set west, south, east, north = boxes[layer.name] %}
    <FeatureType>
      <Name>kentongan:{{ layer.name }}</Name>
      <Title>{{ layer.title }}</Title>
      <Abstract>{{ layer.about }}</Abstract>
      <SRS>{{ dialect.default_crs }}</SRS>
      <LatLongBoundingBox minx="{{ west }}" miny="{{ south }}" maxx="{{ east }}" maxy="{{ north }}"/>
    </FeatureType>
    {% endfor %}
  </FeatureTypeList>
  <ogc:Filter_Capabilities>
    <ogc:Spatial_Capabilities><ogc:Spatial_Operators><ogc:BBOX/></ogc:Spatial_Operators></ogc:Spatial_Capabilities>
    <ogc:Scalar_Capabilities>
      <ogc:Logical_Operators/>
      <ogc:Comparison_Operators><ogc:Simple_Comparisons/><ogc:Like/><ogc:Between/><ogc:NullCheck/></ogc:Comparison_Operators>
    </ogc:Scalar_Capabilities>
  </ogc:Filter_Capabilities>
</WFS_Capabilities>
