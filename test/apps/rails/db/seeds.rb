# frozen_string_literal: true

# The lowest cost keeps signing in quick, as in Rails' test environment.
ActiveModel::SecurePassword.min_cost = true
User.create!(username: 'clerk', password: ENV.fetch('CLERK_PASSWORD'))
