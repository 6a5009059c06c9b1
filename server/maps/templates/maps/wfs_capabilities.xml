<?xml version="1.0" encoding="UTF-8"?>
{% set two = dialect.version == "2.0.0" %}
{% set system = "CRS" if two else "SRS" %}
{% macro parameter(name, values) -%}
  <ows:Parameter name="{{ name }}">
    {%- if two %}<ows:AllowedValues>{% endif %}
    {%- for value in values %}<ows:Value>{{ value }}</ows:Value>{% endfor %}
    {%- if two %}</ows:AllowedValues>{% endif -%}
  </ows:Parameter>
{%- endmacro %}
{% macro constraints(prefix, met, unmet) %}
  {% for name in met + unmet %}
    <{{ prefix }}:Constraint name="{{ name }}"><ows:NoValues/><ows:DefaultValue>{{ "TRUE" if name in met else "FALSE" }}</ows:DefaultValue></{{ prefix }}:Constraint>
  {% endfor %}
{% endmacro %}
<wfs:WFS_Capabilities version="{{ dialect.version }}" xmlns:wfs="http://www.opengis.net/{{ dialect.wfs_path }}"
  xmlns:ows="http://www.opengis.net/{{ dialect.ows_path }}" xmlns:gml="http://www.opengis.net/{{ dialect.gml_path }}"
  xmlns:ogc="http://www.opengis.net/ogc" xmlns:fes="http://www.opengis.net/fes/2.0"
  xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:kentongan="urn:kentongan:map">
  <ows:ServiceIdentification>
    <ows:Title>{{ agency().name }}</ows:Title>
    <ows:ServiceType>WFS</ows:ServiceType>
    <ows:ServiceTypeVersion>{{ dialect.version }}</ows:ServiceTypeVersion>
  </ows:ServiceIdentification>
  <ows:ServiceProvider>
    <ows:ProviderName>{{ agency().name }}</ows:ProviderName>
    <ows:ProviderSite xlink:href="{{ root }}/"/>
    <ows:ServiceContact/>
  </ows:ServiceProvider>
  <ows:OperationsMetadata>
    {% for operation in ("GetCapabilities", "DescribeFeatureType", "GetFeature") %}
    <ows:Operation name="{{ operation }}">
      <ows:DCP><ows:HTTP><ows:Get xlink:href="{{ root }}/ogc/wfs?"/></ows:HTTP></ows:DCP>
      {% if operation == "GetFeature" %}
      {{ parameter("resultType", ["results", "hits"]) }}
      {{ parameter("outputFormat", [dialect.formats[0], "application/json"]) }}
      {% endif %}
    </ows:Operation>
    {% endfor %}
    {% if two %}
    {{ constraints("ows", ["KVPEncoding", "ImplementsResultPaging"], [
      "ImplementsBasicWFS", "ImplementsTransactionalWFS", "ImplementsLockingWFS", "XMLEncoding", "SOAPEncoding",
      "ImplementsInheritance", "ImplementsRemoteResolve", "ImplementsStandardJoins", "ImplementsSpatialJoins",
      "ImplementsTemporalJoins", "ImplementsFeatureVersioning", "ManageStoredQueries"]) }}
    {% endif %}
  </ows:OperationsMetadata>
  <wfs:FeatureTypeList>
    {% for layer in layers %}
    {% set west, south, east, north = boxes[layer.name] %}
    <wfs:FeatureType>
      <wfs:Name>kentongan:{{ layer.name }}</wfs:Name>
      <wfs:Title>{{ layer.title }}</wfs:Title>
      <wfs:Abstract>{{ layer.about }}</wfs:Abstract>
      <wfs:Default{{ system }}>{{ dialect.default_crs }}</wfs:Default{{ system }}>
      <wfs:Other{{ system }}>urn:ogc:def:crs:EPSG::3857</wfs:Other{{ system }}>
      <ows:WGS84BoundingBox>
        <ows:LowerCorner>{{ west }} {{ south }}</ows:LowerCorner>
        <ows:UpperCorner>{{ east }} {{ north }}</ows:UpperCorner>
      </ows:WGS84BoundingBox>
    </wfs:FeatureType>
    {% endfor %}
  </wfs:FeatureTypeList>
  {% if two %}
  <fes:Filter_Capabilities>
    <fes:Conformance>
      {{ constraints("fes", [
        "ImplementsQuery", "ImplementsAdHocQuery", "ImplementsResourceId", "ImplementsMinStandardFilter",
        "ImplementsMinSpatialFilter", "ImplementsSorting"], [
        "ImplementsFunctions", "ImplementsStandardFilter", "ImplementsSpatialFilter", "ImplementsMinTemporalFilter",
        "ImplementsTemporalFilter", "ImplementsVersionNav", "ImplementsExtendedOperators"]) }}
    </fes:Conformance>
    <fes:Id_Capabilities><fes:ResourceIdentifier name="fes:ResourceId"/></fes:Id_Capabilities>
    <fes:Scalar_Capabilities>
      <fes:LogicalOperators/>
      <fes:ComparisonOperators>
        {% for name in ("EqualTo", "NotEqualTo", "LessThan", "GreaterThan", "LessThanOrEqualTo", "GreaterThanOrEqualTo", "Like", "Between", "Null") %}
        <fes:ComparisonOperator name="PropertyIs{{ name }}"/>
        {% endfor %}
      </fes:ComparisonOperators>
    </fes:Scalar_Capabilities>
    <fes:Spatial_Capabilities>
      <fes:GeometryOperands><fes:GeometryOperand name="gml:Envelope"/></fes:GeometryOperands>
      <fes:SpatialOperators><fes:SpatialOperator name="BBOX"/></fes:SpatialOperators>
    </fes:Spatial_Capabilities>
  </fes:Filter_Capabilities>
  {% else %}
  <ogc:Filter_Capabilities>
    <ogc:Spatial_Capabilities>
      <ogc:GeometryOperands><ogc:GeometryOperand>gml:Envelope</ogc:GeometryOperand></ogc:GeometryOperands>
      <ogc:SpatialOperators><ogc:SpatialOperator name="BBOX"/></ogc:SpatialOperators>
    </ogc:Spatial_Capabilities>
    <ogc:Scalar_Capabilities>
      <ogc:LogicalOperators/>
      <ogc:ComparisonOperators>
        {% for name in ("EqualTo", "NotEqualTo", "LessThan", "GreaterThan", "LessThanEqualTo", "GreaterThanEqualTo", "Like", "Between", "NullCheck") %}
        <ogc:ComparisonOperator>{{ name }}</ogc:ComparisonOperator>
        {% endfor %}
      </ogc:ComparisonOperators>
    </ogc:Scalar_Capabilities>
    <ogc:Id_Capabilities><ogc:EID/><ogc:FID/></ogc:Id_Capabilities>
  </ogc:Filter_Capabilities>
  {% endif %}
</wfs:WFS_Capabilities>
