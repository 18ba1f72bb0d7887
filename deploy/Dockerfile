# From the root of a clone or of the release archive:
#   docker build -f deploy/Dockerfile -t flextwin:0.1.0 .

FROM maven:3.9.11-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mkdir -p /opt/flextwin/bin /opt/flextwin/lib \
 && if [ -f pom.xml ]; then \
      ./flextwin --version \
      && cp flextwin /opt/flextwin/bin \
      && cp twin/app/target/flextwin.jar twin/app/target/lib/*.jar /opt/flextwin/lib; \
    else \
      cp -R bin lib /opt/flextwin; \
    fi \
 && cp LICENSE /opt/flextwin

# Not Alpine, since the solver's native code needs glibc.
FROM eclipse-temurin:17.0.17_10-jre-noble
RUN apt-get update \
 && apt-get install -y --no-install-recommends curl \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --home-dir /var/lib/flextwin --no-create-home flextwin \
 && install -d -o 10001 -g 10001 /var/lib/flextwin
COPY --from=build /opt/flextwin /opt/flextwin
# A first run archives classes for a quicker start, where the twin's user may not write.
RUN /opt/flextwin/bin/flextwin --version

# Listening beyond loopback, the twin starts only if it is given FLEXTWIN_TOKEN.
ENV PATH=/opt/flextwin/bin:$PATH
ENV FLEXTWIN_HOST=0.0.0.0
ENV FLEXTWIN_DATA_DIR=/var/lib/flextwin
USER 10001:10001
WORKDIR /var/lib/flextwin
VOLUME /var/lib/flextwin
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=2m \
  CMD curl --fail --silent --output /dev/null "http://127.0.0.1:${FLEXTWIN_PORT:-8080}/health/ready"
ENTRYPOINT ["flextwin"]
CMD ["serve"]
