apiVersion: apps/v1
kind: Deployment
metadata:
  name: web
  labels:
    team: front
spec:
  replicas: 2  # three in December
  template:
    spec:
      containers:
        - name: web
          image: "nginx:1.25"
---
apiVersion: v1
kind: Service
metadata: {name: web}
spec:
  ports: [{port: 80}]
