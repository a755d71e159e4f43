# Sample Prometheus rules, for the metrics as an OpenTelemetry collector names them.
groups:
  - name: sawplan
    rules:
      - alert: SawplanPlanIsOld
        expr: min by (level) (sawplan_plan_age_seconds) > 7.25 * 86400
        annotations:
          summary: The {{ $labels.level }} plan has missed its weekly cycle.
      - alert: SawplanCycleFails
        expr: max(sawplan_cycles_failing) > 0
        for: 10m
        annotations:
          summary: A cycle has failed, and so has its retry. The last good plan stays in force.
      - alert: SawplanOutboxLags
        expr: max(sawplan_outbox_lag_seconds) > 300
        for: 5m
        annotations:
          summary: Orders or mail are waiting. Check the broker and the mail server.
      - alert: SawplanRefusesMessages
        expr: max(sawplan_inbox_refused) > 0
        for: 1h
        annotations:
          summary: Answers or tickets from the bus were not recorded. The Orders page lists them.
      - alert: SawplanIsDown
        expr: absent(sawplan_database_up == 1)
        for: 5m
        annotations:
          summary: No node can reach the database, or none is running.
      - alert: SawplanSolvesSlowly
        expr: sum(increase(sawplan_solve_duration_seconds_sum[8d])) / sum(increase(sawplan_solve_duration_seconds_count[8d])) > 300
        annotations:
          summary: Solves take more than half of the default time_limit.
