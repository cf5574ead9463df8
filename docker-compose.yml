# One bot on SQLite:                 docker compose up -d
# Webhook replicas on PostgreSQL:    docker compose --profile cluster up -d proxy
# Settings come from .env; see docs/operations.md.

x-settings: &settings
  MUFTA_TOKEN: ${MUFTA_TOKEN:-}
  MUFTA_API_URL: ${MUFTA_API_URL:-}
  MUFTA_PROXY: ${MUFTA_PROXY:-}
  MUFTA_ALLOWED_USERS: ${MUFTA_ALLOWED_USERS:-}
  MUFTA_WEBHOOK_URL: ${MUFTA_WEBHOOK_URL:-}
  MUFTA_WEBHOOK_SECRET: ${MUFTA_WEBHOOK_SECRET:-}
  MUFTA_METRICS_LISTEN: 0.0.0.0:9090
  MUFTA_CATALOG_DIR: /tables

x-service: &service
  restart: unless-stopped
  logging:
    driver: local  # rotates its files

x-bot: &bot
  <<: *service
  build: .
  image: mufta
  stop_grace_period: 15s
  volumes:
    - data:/data
    - ${MUFTA_CATALOG_DIR:-tables}:/tables:ro

services:
  bot:
    <<: *bot
    environment: *settings

  replica:
    <<: *bot
    profiles: [cluster]
    environment:
      <<: *settings
      MUFTA_DATABASE_URL: postgresql://mufta@postgres/mufta
      PGPASSWORD: ${POSTGRES_PASSWORD:-}
    deploy:
      replicas: 2
    depends_on:
      postgres:
        condition: service_healthy
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8080/healthz')"]

  postgres:
    <<: *service
    profiles: [cluster]
    image: postgres:15
    environment:
      POSTGRES_USER: mufta
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=mufta]
      interval: 5s

  proxy:
    <<: *service
    profiles: [cluster]
    image: caddy:2
    environment:
      MUFTA_DOMAIN: ${MUFTA_DOMAIN:-}
    ports: ["80:80", "443:443"]
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on: [replica]

volumes:
  data:
  tables:
  postgres:
  certificates:
