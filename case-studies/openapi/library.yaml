openapi: 3.0.3
info:
  title: Library
  version: "1.0"
paths:
  /books/latest:
    get:
      responses:
        "200":
          description: The newest book
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Book"
  /authors:
    get:
      responses:
        "200":
          description: All authors
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Author"
components:
  schemas:
    Book:
      type: object
      properties:
        title: {type: string}
        # Superseded by the catalogue.
        shelf: {type: integer}
        author:
          $ref: "#/components/schemas/Author"
    Author:
      type: object
      properties:
        name: {type: string}  # as printed on the cover
        books:
          type: array
          items:
            $ref: "#/components/schemas/Book"
