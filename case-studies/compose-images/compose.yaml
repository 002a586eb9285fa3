# A small shop.
services:
  web:
    image: "nginx:1.25"  # pinned for the TLS settings
    ports: ["80:80", "443:443"]
  # Only for development.
  mail:
    image: mailpit:1.20
  db:
    image: postgres:15
    volumes:
      - data:/var/lib/postgresql/data

volumes:
  data:
