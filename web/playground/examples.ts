export interface Example {
  readonly query: string;
  /** A string such as `{{todoId}}` is a placeholder, which `fillPlaceholders` replaces. */
  readonly variables?: Readonly<Record<string, unknown>>;
}

/** The tabs that the playground opens with. They run in this order without any editing. */
export const EXAMPLES: readonly Example[] = [
  {
    query: `# Welcome to Strata. Run the tabs from left to right,
# with the Run button or Ctrl+Enter.
#
# Each run of this one makes a new account. The playground
# keeps the token and sends it from every tab.
mutation SignUp($input: CreateUserInput!) {
  signUp(input: $input) {
    token
    expiresAt
    user {
      id
      alias
      role
    }
  }
}
`,
    variables: { input: { alias: '{{randomAlias}}', password: '{{randomPassword}}' } },
  },
  {
    query: `# A {{name}} in the variables stands for a value from an
# earlier tab. The bar at the bottom shows them all.
# To sign in as someone else, type over them.
mutation SignIn($alias: String!, $password: String!) {
  signIn(alias: $alias, password: $password) {
    token
    expiresAt
    user {
      id
      alias
    }
  }
}
`,
    variables: { alias: '{{alias}}', password: '{{password}}' },
  },
  {
    query: `# The new todo's id becomes {{todoId}}.
mutation CreateTodo($input: CreateTodoInput!) {
  createTodo(input: $input) {
    id
    title
    notes
    priority
    completed
    version
  }
}
`,
    variables: { input: { title: 'Water the plants', notes: 'The fern first.', priority: 'HIGH' } },
  },
  {
    query: `# For the next page, pass endCursor as "after".
query ListTodos {
  todos(first: 10) {
    totalCount
    nodes {
      id
      title
      priority
      completed
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
`,
  },
  {
    query: `# Completes the todo that you created last.
mutation CompleteTodo($id: ID!) {
  completeTodo(id: $id) {
    id
    title
    completed
    completedAt
    version
  }
}
`,
    variables: { id: '{{todoId}}' },
  },
  {
    query: `# What is valueA times valueB? Answer in the next tab.
# The challenge's id becomes {{challengeId}}.
mutation RandomChallenge {
  randomChallenge {
    id
    valueA
    valueB
  }
}
`,
  },
  {
    query: `# 42 is only a guess: put your own answer in the variables.
# Right or wrong, the reply shows the solution.
mutation AttemptChallenge($id: ID!, $answer: Int!) {
  attemptChallenge(challengeId: $id, resultAttempt: $answer) {
    id
    challenge {
      valueA
      valueB
    }
    resultAttempt
    correct
    solution
  }
}
`,
    variables: { id: '{{challengeId}}', answer: 42 },
  },
  {
    query: `# Your attempts, newest first.
query ListAttempts {
  attempts(first: 10) {
    totalCount
    nodes {
      id
      player {
        alias
      }
      challenge {
        valueA
        valueB
      }
      resultAttempt
      correct
      solution
    }
  }
}
`,
  },
  {
    query: `# An admin can also read, create and delete other users.
query ReadUser($id: ID!) {
  user(id: $id) {
    id
    alias
    name
    timeZone
  }
}
`,
    variables: { id: '{{userId}}' },
  },
  {
    query: `# A field that is left out stays, and null clears it.
mutation UpdateUser($id: ID!, $input: UpdateUserInput!) {
  updateUser(id: $id, input: $input) {
    id
    name
    timeZone
  }
}
`,
    variables: { id: '{{userId}}', input: { name: 'Ada', timeZone: 'Europe/London' } },
  },
  {
    query: `# A challenge with factors of your own.
mutation CreateChallenge {
  createChallenge(input: { valueA: 7, valueB: 8 }) {
    id
    valueA
    valueB
  }
}
`,
  },
  {
    query: `# Changes the challenge that you created last.
mutation UpdateChallenge($id: ID!) {
  updateChallenge(id: $id, input: { valueB: 9 }) {
    id
    valueA
    valueB
  }
}
`,
    variables: { id: '{{challengeId}}' },
  },
  {
    query: `# Only one that has not been answered can be changed or deleted.
mutation DeleteChallenge($id: ID!) {
  deleteChallenge(id: $id)
}
`,
    variables: { id: '{{challengeId}}' },
  },
  {
    query: `# This one fails. A program goes by extensions.code,
# and extensions.fields says where each fault is.
mutation SeeAnError {
  createTodo(input: { title: "" }) {
    id
  }
}
`,
  },
  {
    query: `# It waits for events. Run CreateTodo in a second window,
# or add a todo in the web app as the same user.
subscription WatchTodos {
  todoChanged {
    kind
    todo {
      title
    }
  }
}
`,
  },
  {
    query: `# Deletes this account, with all that it holds.
mutation DeleteUser($id: ID!) {
  deleteUser(id: $id)
}
`,
    variables: { id: '{{userId}}' },
  },
];
