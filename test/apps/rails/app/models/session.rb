# frozen_string_literal: true

# One browser in which a user is signed in.
class Session < ActiveRecord::Base
  belongs_to :user
end
