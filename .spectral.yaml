extends: [[spectral:oas, recommended]]
functionsDir: ./scripts/spectral
functions: [everySchema, failureOrder]

aliases:
  Operation:
    - $.paths[*][get,put,post,patch,delete]
  Webhook:
    - $.webhooks[*].post
  Server:
    - $.servers[*]
    - "#Operation.servers[*]"
  RequestSchema:
    - "#Operation.requestBody.content[*].schema"
    - "#Operation.parameters[*].schema"
    - $.paths[*].parameters[*].schema
  ResponseSchema:
    - "#Operation.responses[*].content[*].schema"
    - "#Webhook.requestBody.content[*].schema"

rules:
  # The standard rule does not know the `2XX` range; `operation-responses` takes its place.
  operation-success-response: off
  oas3-parameter-description: error

  operation-id-form:
    description: An operationId has the form resource.verb, in camel case.
    severity: error
    given: "#Operation"
    then:
      field: operationId
      function: pattern
      functionOptions:
        match: ^[a-z][A-Za-z0-9]*\.[a-z][A-Za-z0-9]*$

  operation-introduced:
    description: Each operation and webhook has a summary, one tag, and a link to the provider's page.
    message: "{{description}} {{error}}"
    severity: error
    given: ["#Operation", "#Webhook"]
    then:
      function: schema
      functionOptions:
        schema:
          type: object
          required: [operationId, summary, tags, externalDocs]
          properties:
            tags: { type: array, minItems: 1, maxItems: 1 }
            externalDocs:
              type: object
              required: [url]
              properties:
                url: { type: string, pattern: "^https://" }

  operation-responses:
    description: Each operation has a success response and a default one.
    severity: error
    given: "#Operation.responses"
    then:
      function: schema
      functionOptions:
        schema:
          type: object
          required: [default]
          not:
            propertyNames: { pattern: "^[^2]" }

  operation-retry:
    description: x-retry is safe, keyed or never, and keyed names its header in x-idempotency-header.
    severity: error
    given: "#Operation"
    then:
      function: schema
      functionOptions:
        schema:
          type: object
          required: [x-retry]
          properties:
            x-retry: { enum: [safe, keyed, never] }
            x-idempotency-header: { type: string }
          if:
            properties:
              x-retry: { const: keyed }
          then:
            required: [x-idempotency-header]
          else:
            not: { required: [x-idempotency-header] }

  operation-evidence:
    description: x-evidence is recorded, published or inferred.
    severity: error
    given: ["#Operation", "#Webhook"]
    then:
      - field: x-evidence
        function: truthy
      - field: x-evidence
        function: enumeration
        functionOptions:
          values: [recorded, published, inferred]

  pagination-declared:
    description: An operation with a skip, offset or cursor parameter has x-pagination.
    severity: error
    given: "#Operation"
    then:
      function: schema
      functionOptions:
        schema:
          type: object
          if:
            required: [parameters]
            properties:
              parameters:
                type: array
                contains:
                  type: object
                  properties:
                    name: { enum: [skip, offset, cursor] }
          then:
            required: [x-pagination]

  pagination-shape:
    description: x-pagination names its style, where the items are, and how to reach the next page.
    message: "{{description}} {{error}}"
    severity: error
    given: "#Operation.x-pagination"
    then:
      function: schema
      functionOptions:
        schema:
          type: object
          required: [style, items]
          additionalProperties: false
          dependencies:
            sizeParam: [maxSize]
            maxSize: [sizeParam]
          properties:
            style: { enum: [offset, cursor, link] }
            in: { enum: [query, body] }
            items: { type: string }
            id: { type: string }
            next: { type: string }
            total: { type: string }
            offsetParam: { type: string }
            cursorParam: { type: string }
            sizeParam: { type: string }
            unsizedBy: { type: string }
            maxSize: { type: integer, minimum: 1 }
          anyOf:
            - properties: { style: { const: offset } }
              required: [offsetParam, sizeParam]
            - properties: { style: { const: cursor } }
              required: [cursorParam, next]
            - properties: { style: { const: link } }
              required: [next]

  body-example:
    description: Each request body, success body and webhook has a default example.
    severity: error
    given:
      - "#Operation.requestBody.content[*]"
      - "#Operation.responses[200,201,202,2XX].content[*]"
      - "#Webhook.requestBody.content[*]"
    then:
      function: schema
      functionOptions:
        schema:
          type: object
          required: [schema, examples]
          properties:
            examples: { type: object, required: [default] }

  parameter-example:
    description: A required parameter has an example.
    severity: error
    given: ["#Operation.parameters[*]", "$.paths[*].parameters[*]"]
    then:
      function: schema
      functionOptions:
        schema:
          type: object
          if:
            required: [required]
            properties:
              required: { const: true }
          then:
            required: [example]

  server-origin:
    description: A server is a bare https origin that names its environments.
    severity: error
    given: "#Server"
    then:
      - field: url
        function: pattern
        functionOptions:
          match: ^https://[a-z0-9.-]+$
      - field: x-environments
        function: truthy

  server-environments:
    description: Sandbox and production are both listed.
    severity: error
    given: ["$.servers", "#Operation.servers"]
    then:
      function: schema
      functionOptions:
        schema:
          type: array
          allOf:
            - contains: { type: object, properties: { x-environments: { type: array, contains: { const: sandbox } } } }
            - contains:
                { type: object, properties: { x-environments: { type: array, contains: { const: production } } } }

  path-version:
    description: A path holds its version prefix. Only OAuth and health-check paths have none.
    severity: error
    given: $.paths[*]~
    then:
      function: pattern
      functionOptions:
        match: ^(/api)?/v\d+/|/(token|revoke|ping)(/v\d+)?$

  failure-shape:
    description: Each entry of x-failures has a code, its meaning as a sentence, and a nextStep that suits its kind.
    message: "{{description}} {{error}}"
    severity: error
    given: $.x-failures[*]
    then:
      function: schema
      functionOptions:
        schema:
          type: object
          required: [code, meaning, nextStep]
          additionalProperties: false
          properties:
            code: { type: string, pattern: '^\w+$' }
            meaning: { type: string, pattern: '^\S.{8,}\.$' }
            nextStep: { enum: [correct, retry, look-up] }
            kind: { type: string }
            status: { type: integer, minimum: 400, maximum: 599 }
            says: { type: string, minLength: 10 }
            operations: { type: array, minItems: 1, items: { type: string } }
          anyOf:
            - properties: { nextStep: { const: correct }, kind: { enum: [token, credentials] } }
            - properties: { nextStep: { const: retry }, kind: { const: rate-limit } }
            - properties: { nextStep: { const: look-up }, kind: { const: in-doubt } }

  failure-order:
    description: Each code of x-failures ends with one entry that always holds, and entries name real operations.
    message: "{{error}}"
    severity: error
    given: $
    then: { function: failureOrder }

  quirk-sentence:
    description: x-quirk is one sentence.
    severity: error
    resolved: true
    given: $..x-quirk
    then:
      function: pattern
      functionOptions:
        match: ^[^\n]{20,300}\.$
        notMatch: '[a-z`]{2}\. [A-Z]'

  schema-typed:
    description: Each schema says what type it has, in the OpenAPI 3.1 way.
    message: "{{error}}"
    severity: error
    given: ["#RequestSchema", "#ResponseSchema"]
    then: { function: everySchema, functionOptions: { check: typed } }

  schema-described:
    description: Each property has a description.
    message: "{{error}}"
    severity: error
    given: ["#RequestSchema", "#ResponseSchema"]
    then: { function: everySchema, functionOptions: { check: described } }

  schema-no-catch-all:
    description: An object lists its fields, is a typed map, or says in x-free-form why it can do neither.
    message: "{{error}}"
    severity: error
    given: ["#RequestSchema", "#ResponseSchema"]
    then: { function: everySchema, functionOptions: { check: specific } }

  request-strict:
    description: Requests allow no unknown property and no open vocabulary.
    message: "{{error}}"
    severity: error
    given: "#RequestSchema"
    then: { function: everySchema, functionOptions: { check: strict } }

  response-open:
    description: Responses allow unknown properties and carry no request limits.
    message: "{{error}}"
    severity: error
    given: "#ResponseSchema"
    then: { function: everySchema, functionOptions: { check: open } }

overrides:
  # Spectral's own schema for 3.1 refuses a path item that is a $ref. The bundles have none, and get this rule.
  - files: ["specs/**"]
    rules:
      oas3-schema: off
  # A bundle keeps each released schema beside the narrower one that its operations refer to.
  - files: ["generated/**"]
    rules:
      oas3-unused-component: off
  # The emulator's controls are no provider's API: they have no client and no outside page, and their server is on loopback.
  - files: ["specs/emulator/**", "generated/emulator/**"]
    rules:
      operation-evidence: off
      operation-introduced: off
      operation-retry: off
      path-version: off
      server-origin: off
