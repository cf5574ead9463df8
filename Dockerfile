FROM python:3.13-slim

COPY . /src
RUN pip install --no-cache-dir --constraint /src/constraints.txt /src \
    && rm -rf /src \
    && useradd --uid 10001 --no-create-home mufta \
    && install -d -o mufta /data

USER mufta
WORKDIR /data
VOLUME /data
ENV MUFTA_DATABASE_URL=sqlite:////data/mufta.db MUFTA_LISTEN=0.0.0.0:8080
CMD ["mufta", "serve"]
