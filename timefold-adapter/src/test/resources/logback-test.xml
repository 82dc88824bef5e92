<?xml version="1.0" encoding="UTF-8"?>
<!-- Prints nothing. A test that reads the log attaches an appender of its own. -->
<configuration>
  <root level="WARN"/>
</configuration>
