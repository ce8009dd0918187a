# frozen_string_literal: true

# Sends visitors who are not signed in to the login page.
class ApplicationController < ActionController::Base
  before_action :require_login

  private

  def require_login
    redirect_to login_path unless Session.exists?(id: cookies.signed[:session_id])
  end
end
