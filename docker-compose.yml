# One node and one worker, with their servers. Put the four secrets in .env: letters and digits only, as from "openssl rand -hex 20".

x-sawplan: &sawplan
  build:
    context: .
    dockerfile: ops/Dockerfile
  init: true
  restart: unless-stopped

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_DB: sawplan
      POSTGRES_USER: sawplan_owner
      POSTGRES_PASSWORD: ${OWNER_PASSWORD:?Set it in .env}
      SERVICE_PASSWORD: ${SERVICE_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
      - ./db/service-role.psql:/docker-entrypoint-initdb.d/service-role.sql:ro
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=sawplan_owner, --dbname=sawplan]
      interval: 5s
      retries: 20

  rabbitmq:
    image: rabbitmq:4.2
    # The node's data is filed under its host name.
    hostname: rabbitmq
    restart: unless-stopped
    environment:
      RABBITMQ_DEFAULT_USER: sawplan
      RABBITMQ_DEFAULT_PASS: ${BROKER_PASSWORD:?Set it in .env}
    ports:
      - 127.0.0.1:5672:5672
    volumes:
      - rabbitmq:/var/lib/rabbitmq
    healthcheck:
      test: [CMD, gosu, rabbitmq, rabbitmq-diagnostics, -q, check_port_connectivity]
      interval: 10s
      retries: 20

  serve:
    <<: *sawplan
    command: [serve, --urls, "http://0.0.0.0:5080"]
    environment:
      SAWPLAN_DATABASE: Host=postgres;Database=sawplan;Username=sawplan;Password=${SERVICE_PASSWORD}
      SAWPLAN_DATABASE_OWNER: Host=postgres;Database=sawplan;Username=sawplan_owner;Password=${OWNER_PASSWORD}
      SAWPLAN_BROKER: amqp://sawplan:${BROKER_PASSWORD}@rabbitmq/
      SAWPLAN_ADMIN_KEY: ${ADMIN_KEY:?Set it in .env}
    ports:
      - 127.0.0.1:5080:5080
    depends_on:
      postgres:
        condition: service_healthy
      rabbitmq:
        condition: service_healthy

  worker:
    <<: *sawplan
    command: [worker]
    environment:
      SAWPLAN_BROKER: amqp://sawplan:${BROKER_PASSWORD}@rabbitmq/
    depends_on:
      rabbitmq:
        condition: service_healthy

volumes:
  postgres:
  rabbitmq:
