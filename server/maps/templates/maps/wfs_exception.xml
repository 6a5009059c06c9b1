<?xml version="1.0" encoding="UTF-8"?>
{% if dialect.version == "1.0.0" %}
<ServiceExceptionReport version="1.2.0" xmlns="http://www.opengis.net/ogc">
  <ServiceException code="{{ fault.ogc_code }}" locator="{{ fault.field }}">{{ fault.text }}</ServiceException>
</ServiceExceptionReport>
{% else %}
<ows:ExceptionReport version="{{ dialect.version }}" xmlns:ows="http://www.opengis.net/{{ dialect.ows_path }}">
  <ows:Exception exceptionCode="{{ fault.ogc_code }}" locator="{{ fault.field }}">
    <ows:ExceptionText>{{ fault.text }}</ows:ExceptionText>
  </ows:Exception>
</ows:ExceptionReport>
{% endif %}
