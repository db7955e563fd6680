# Copy .env.example to .env, fill it in, and run: docker compose up -d
# Replicas need WEBHOOK_URL, and an https proxy that spreads it over their ports:
#   BOT_PORTS=8080-8082 docker compose up -d --scale bot=3
services:
  bot:
    build: .
    env_file:
      - path: .env
        required: false
    environment:
      REDIS_URL: redis://redis:6379
      DATA_DIR: /data
      HOST: 0.0.0.0
      PORT: "8080"
    ports:
      - "127.0.0.1:${BOT_PORTS:-8080}:8080"
    depends_on:
      redis:
        condition: service_healthy
    init: true
    restart: unless-stopped
    # The bot takes up to 25 s to finish the work in hand.
    stop_grace_period: 30s

  redis:
    image: redis:7-alpine
    command: redis-server --appendonly yes --appendfsync everysec --maxmemory-policy noeviction
    volumes:
      - redis:/data
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep -q PONG"]
      interval: 5s
      timeout: 3s
      retries: 12
    restart: unless-stopped

volumes:
  redis:
