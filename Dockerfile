FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
# Native modules come prebuilt in their packages, so no install script is needed.
RUN npm ci --ignore-scripts
COPY tsconfig.json ./
COPY src src
COPY commands commands
COPY render render
RUN npm run build

FROM node:22-slim AS dependencies
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts

FROM node:22-slim
# Without the cap, glibc keeps a heap for every thread and the process grows.
ENV NODE_ENV=production HOST=0.0.0.0 PORT=8080 DATA_DIR=/data MALLOC_ARENA_MAX=2
WORKDIR /app
COPY package.json ./
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN ln -s /app/dist/src/app/main.js /usr/local/bin/polybot && install -d -o node -g node -m 700 /data
USER node
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/healthz').then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
CMD ["polybot"]
