# Sends the mail that the API has queued.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker
  labels:
    team: shop
    release: "1.10"
spec:
  replicas: 1
  template:
    spec:
      containers:
        - name: worker
          image: shop/worker:1.10
