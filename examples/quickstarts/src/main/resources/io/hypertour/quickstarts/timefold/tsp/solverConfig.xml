<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>io.hypertour.quickstarts.timefold.tsp.Trip</solutionClass>
  <entityClass>io.hypertour.quickstarts.timefold.tsp.Salesman</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>io.hypertour.quickstarts.timefold.tsp.TripConstraints</constraintProviderClass>
  </scoreDirectorFactory>

  <termination>
    <spentLimit>PT1S</spentLimit>
  </termination>

  <customPhase>
    <customPhaseCommandClass>io.hypertour.timefold.HypertourPhase</customPhaseCommandClass>
    <customProperties>
      <property name="distanceClass" value="io.hypertour.quickstarts.timefold.tsp.CityDistance"/>
    </customProperties>
  </customPhase>
</solver>
