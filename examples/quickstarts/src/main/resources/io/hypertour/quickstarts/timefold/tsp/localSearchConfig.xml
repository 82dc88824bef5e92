<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>io.hypertour.quickstarts.timefold.tsp.Trip</solutionClass>
  <entityClass>io.hypertour.quickstarts.timefold.tsp.Salesman</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>io.hypertour.quickstarts.timefold.tsp.TripConstraints</constraintProviderClass>
  </scoreDirectorFactory>

  <customPhase>
    <customPhaseCommandClass>io.hypertour.timefold.HypertourPhase</customPhaseCommandClass>
    <customProperties>
      <property name="distanceClass" value="io.hypertour.quickstarts.timefold.tsp.CityDistance"/>
      <property name="algorithm" value="construction"/>
    </customProperties>
  </customPhase>
  <localSearch>
    <termination>
      <spentLimit>PT1S</spentLimit>
    </termination>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>io.hypertour.timefold.HypertourMoves</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <property name="distanceClass" value="io.hypertour.quickstarts.timefold.tsp.CityDistance"/>
      </moveIteratorFactoryCustomProperties>
    </moveIteratorFactory>
  </localSearch>
</solver>
