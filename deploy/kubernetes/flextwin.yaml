# What all pods share. Secrets go in the Secret 'flextwin', as variables such as FLEXTWIN_KAFKA_SASL_JAAS_CONFIG.
bootstrap-servers: kafka:9092
schema-registry: http://schema-registry:8081
kafka:
  replication.factor: 3

commands:
  serve:
    # Fixed once the topics exist, and the most instances that can share the work.
    partitions: 12
    standby-replicas: 1
    no-solver: true
