summary: An application for a merchant's tills
value:
  userId: "1777597200323456789"
  name: Roti Lane tills
  homePageUrl: https://roti-lane.example
  redirectUri: [https://roti-lane.example/oauth/return]
  isActive: true
