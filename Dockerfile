# The full image has the compiler that better-sqlite3 needs where it finds no prebuilt binary.
FROM node:22-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json ./
# The `prepare` script would build, and the sources come later so that this layer is cached.
RUN npm pkg delete scripts.prepare && npm ci --no-audit --no-fund
COPY nest-cli.json tsconfig.json tsconfig.build.json schema.gql LICENSE ./
COPY scripts scripts
COPY src src
COPY web web
RUN npm run build && npm prune --omit=dev --no-audit --no-fund

FROM node:22-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4000 DATABASE_URL=sqlite:/data/strata.db
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY package.json schema.gql LICENSE ./
RUN chmod +x dist/main.js \
  && ln -s /app/dist/main.js /usr/local/bin/strata \
  && install -d -o node -g node -m 700 /data
USER node
VOLUME /data
EXPOSE 4000
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then((reply) => process.exit(reply.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["strata"]
CMD ["serve"]
