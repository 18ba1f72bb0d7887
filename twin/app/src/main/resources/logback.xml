<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <!-- Logback would print its remarks about itself to standard output. -->
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>

  <property name="LINE" value="%d{HH:mm:ss.SSS} %-5level %logger - %msg%n"/>

  <!-- Standard output is for results. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>${LINE}</pattern>
    </encoder>
  </appender>

  <root level="${FLEXTWIN_LOG:-WARN}">
    <appender-ref ref="stderr"/>
  </root>

  <!-- Warns "Performing controller activation" at every start. -->
  <logger name="org.apache.kafka.controller.QuorumController" level="${FLEXTWIN_LOG:-ERROR}"/>

  <!-- Warn at every start: of a setting for global stores, of which there are none, and of a temporary folder. -->
  <logger name="org.apache.kafka.streams.StreamsConfig" level="${FLEXTWIN_LOG:-ERROR}"/>
  <logger name="org.apache.kafka.streams.processor.internals.StateDirectory" level="${FLEXTWIN_LOG:-ERROR}"/>

  <!-- The broker closes one client twice at every stop. Only that line is dropped, because the same logger
       is the one to say that a broker cannot be reached. -->
  <appender name="stderr-without-double-close" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%replace(${LINE}){'^.*NetworkClient that has already been closed.\s*', ''}</pattern>
    </encoder>
  </appender>
  <logger name="org.apache.kafka.clients.NetworkClient" additivity="false">
    <appender-ref ref="stderr-without-double-close"/>
  </logger>
</configuration>
